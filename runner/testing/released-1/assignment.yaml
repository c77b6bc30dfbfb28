# Edit this freely. A due date looks like 2027-01-15 or 2027-01-15 17:00.
# "through: 6" under a chapter assigns only its first six steps.
format: 1
title: Week 1
due: 2027-01-15
chapters:
  - name: stack
    points: 30
  - name: hello
    through: 2
    points: 20
