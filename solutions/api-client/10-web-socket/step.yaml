kind: given
tests: [serve-socket.ts]
