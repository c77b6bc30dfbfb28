format: 1
title: Closures, generators and laziness
order: 70
aliases: [generators]
