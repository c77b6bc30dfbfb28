format: 1
kata: true
title: Pin legacy code, then change it
order: 270
aliases: [pricing, legacy]
