kind: open
list:
  - rule: An entry with anything but digits in it is refused
    tests: [anything but digits]
  - rule: Nothing carries over from a refused note to the next
    tests: [carries over]
  - rule: A count above 200 is refused
    tests: [above 200]
  - rule: A missing entry is refused, but a blank line is not
    tests: [A missing entry]
  - rule: A comma is refused once another separator is chosen
    tests: [A comma is refused]
  - rule: A sep line anywhere but first is refused
    tests: [anywhere but first]
