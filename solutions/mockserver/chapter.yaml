format: 1
title: Build a test library from functions
order: 100
subject: a handler
