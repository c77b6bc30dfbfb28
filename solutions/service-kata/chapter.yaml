format: 1
kata: true
title: An HTTP service, from the outside in
order: 280
aliases: [service]
