format: 1
title: Handlers, servers and clients
order: 60
aliases: [http]
