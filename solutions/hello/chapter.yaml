format: 1
title: Red, green, refactor
order: 10
subject: a version of greet
