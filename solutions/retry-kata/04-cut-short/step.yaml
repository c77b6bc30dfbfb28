kind: open
list:
  - rule: A try still running at the deadline brings a TimeoutError, right then
    tests: [still running]
  - rule: Whatever that try does afterwards is ignored
    tests: [afterwards]
  - rule: That try's signal is aborted at the deadline, and no sooner
    tests: [is aborted at]
  - rule: The signal of a try that works is never aborted
    tests: [never aborted]
  - rule: Once it has settled, no timer is left behind
    tests: [no timer]
rewrites:
  - says: is a state machine of callbacks, with one alarm for the deadline
    file: retry.ts
    with: rewrites/callbacks.ts
