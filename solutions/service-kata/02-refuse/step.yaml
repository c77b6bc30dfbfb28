kind: open
list:
  - rule: A request with no token gets 401, and a WWW-Authenticate header
    tests: [with no token]
  - rule: Only Bearer and exactly our token will do
    tests: [will not do]
  - rule: A body that is not JSON gets 400
    tests: [not JSON]
  - rule: A description must be text, and not blank
    tests: [no proper description]
  - rule: Other fields are ignored
    tests: [other fields]
  - rule: The token is checked before anything else
    tests: [comes first]
