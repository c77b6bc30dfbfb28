kind: harden
subject: a connector
bugs:
  - says: cancels with PUT instead of POST
    try: Does your server care which method is used?
    file: cancel.ts
    find: '"POST"'
    replace: '"PUT"'
  - says: leaves the booking's id out of the path when it cancels
    try: Match more of the path than its last word.
    file: cancel.ts
    find: ${url}/cancel
    replace: ${baseUrl}/bookings/cancel
  - says: never sends the reason
    try: Does your server care what is in the body?
    file: cancel.ts
    find: "{ reason }"
    replace: "{}"
  - says: tries to cancel a parcel that has been collected
    try: In that test, give the server no rule for cancelling.
    file: cancel.ts
    find: if (collected) return 0;
    replace: ""
  - says: leaves the booking's id out of the path when it looks the booking up
    try: Be as strict about the first request as about the second.
    file: cancel.ts
    find: call("GET", url)
    replace: call("GET", `${baseUrl}/bookings`)
  - says: sends the reason in a field called `why`
    try: The courier needs the name of the field, as well as its value.
    file: cancel.ts
    find: "{ reason }"
    replace: "{ why: reason }"
  - says: looks the booking up with POST instead of GET
    try: Does your server care which method the first request uses?
    file: cancel.ts
    find: '"GET"'
    replace: '"POST"'
  - says: sends the booking's id as the reason
    try: The courier needs the value of the field, as well as its name.
    file: cancel.ts
    find: "{ reason }"
    replace: "{ reason: bookingId }"
rewrites:
  - says: indents the JSON that it sends
    file: call.ts
    find: JSON.stringify(body)
    replace: JSON.stringify(body, null, 2)
