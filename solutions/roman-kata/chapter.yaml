format: 1
kata: true
title: Test lists, faking it and a first property
order: 210
aliases: [roman]
