format: 1
title: Talk to somebody else's service
order: 110
subject: a client
