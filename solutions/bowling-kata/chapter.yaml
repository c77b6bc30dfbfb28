format: 1
kata: true
title: Finding the idea that the code is missing
order: 230
aliases: [bowling]
