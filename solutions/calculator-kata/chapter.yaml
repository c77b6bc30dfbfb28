format: 1
kata: true
title: Keeping parsing, checking and adding apart
order: 220
aliases: [calculator]
