format: 1
id: odd-2030
edition: "2030"
amends: odd
title: A made-up amendment
source: None.
