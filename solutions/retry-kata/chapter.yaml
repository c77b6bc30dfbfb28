format: 1
kata: true
title: Backoff and deadlines, under fake timers
order: 260
aliases: [retry]
