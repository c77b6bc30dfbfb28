kind: harden
subject: a tracker
bugs:
  - says: reports incognito plays like any others
    try: Has a request had the chance to arrive when you look? And would one request too many fail your assertion?
    file: tracker.ts
    find: if (!incognito) send(play);
    replace: send(play);
  - says: holds incognito plays back, and then sends them when it is flushed
    try: No sleep is long enough for this one. Flush first, then look.
    edits:
      - file: tracker.ts
        find: let queue = Promise.resolve();
        replace: "let queue = Promise.resolve(); const held: Play[] = [];"
      - file: tracker.ts
        find: if (!incognito) send(play);
        replace: if (incognito) held.push(play); else send(play);
      - file: tracker.ts
        find: return queue;
        replace: held.splice(0).forEach(send); return queue;
  - says: reports an incognito play with the title blanked out
    try: Compare everything that arrived, rather than searching it for the title.
    file: tracker.ts
    find: if (!incognito) send(play);
    replace: 'send(incognito ? { ...play, episode: "" } : play);'
  - says: sends an empty request for an incognito play
    try: Does your handler note a request whose body is not JSON?
    file: tracker.ts
    find: if (!incognito) send(play);
    replace: |-
      if (!incognito) send(play);
      else queue = queue.then(async () => { await fetch(`${baseUrl}/plays`, { method: "POST" }); }).catch(() => {});
  - says: stops reporting for good after one incognito play
    try: Follow the incognito play with an ordinary one.
    edits:
      - file: tracker.ts
        find: let queue = Promise.resolve();
        replace: let queue = Promise.resolve(); let hidden = false;
      - file: tracker.ts
        find: if (!incognito) send(play);
        replace: hidden ||= incognito; if (!hidden) send(play);
rewrites:
  - says: saves its reports until it is flushed, and sends the newest first
    edits:
      - file: tracker.ts
        find: let queue = Promise.resolve();
        replace: "let queue = Promise.resolve(); const held: Play[] = [];"
      - file: tracker.ts
        find: if (!incognito) send(play);
        replace: if (!incognito) held.unshift(play);
      - file: tracker.ts
        find: return queue;
        replace: held.splice(0).forEach(send); return queue;
