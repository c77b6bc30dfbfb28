format: 1
kata: true
title: Replacing a repeated switch
order: 240
aliases: [rover]
