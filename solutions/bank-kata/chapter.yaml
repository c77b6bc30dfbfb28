format: 1
kata: true
title: Outside-in, with seams of your own
order: 250
aliases: [bank]
