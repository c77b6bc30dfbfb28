format: 1
title: Test doubles and dependency injection
order: 50
aliases: [mocks]
subject: a countdown
