* The formats that an R card can name, as format cards. The words and their order are the exhibits'. The scan has lost
* the places and the rules, so those are ours.

PUNCHED MACRO   WORDS
        WORD    %END
        TEXT    &WORDS
%END    BSS     0
        ENDM

FORMATNAMES WORD "-1",CITATIONS,"-2",CITATIONS,"-3",RESEARCH,"-4",NUMBERINDEX,"-5",REPORTLIST,0

* Exhibits A-1 and A-2: citations with their terms, in two columns.
CITATIONS BSS 0
        PUNCHED "F,2,61,72,1,2"
        PUNCHED "T,1,1,$H"
        PUNCHED "T,1,45,GENERAL DYNAMICS CONVAIR DIVISION"
        PUNCHED "T,2,50,NASA LINEAR TAPE SEARCH"
        PUNCHED "T,3,50,NUMBER- $N"
        PUNCHED "T,1,86,LIBRARY AND INFORMATION SERVICES"
        PUNCHED "T,2,86,DEPT 324-1 PHONE 277-8900 EXT 1073"
        PUNCHED "T,3,86,DATE $D"
        PUNCHED "T,4,86,** PUBLISHED TERMS"
        PUNCHED "T,0,60,$P"
        PUNCHED "L,A"
        PUNCHED "L,61"
        PUNCHED "L,0"
        PUNCHED "P,1,57,ACCESS"
        PUNCHED "P,1,57,DESC01,SOURCE,TITLE,TITLN,DESC02"
        PUNCHED "P,1,57,IMPR01,CONTRU,RPTNUM"
        PUNCHED "P,1,57,AUTHOR/"
        PUNCHED "G,1,17,3,TERMS1"
        PUNCHED "G,1,17,3,TERMS3"
        PUNCHED "Q,1,57,WEIGHT"
        WORD    0

* Exhibit A-3: the company's own research reports, each in a box.
RESEARCH BSS 0
        PUNCHED "F,2,61,60,1,8"
        PUNCHED "T,1,1,GENERAL DYNAMICS CONVAIR DIVISION"
        PUNCHED "T,2,1,NUMBER- $N"
        PUNCHED "T,1,43,$H"
        PUNCHED "T,1,86,ENGINEERING ADMINISTRATIVE SERVICES"
        PUNCHED "T,2,86,LIBRARY AND INFORMATION SERVICES"
        PUNCHED "T,3,86,DEPT 324-3 PHONE 277-8900 EXT 1073"
        PUNCHED "T,4,86,DATE $D"
        PUNCHED "T,0,60,$P"
        PUNCHED "L,A"
        PUNCHED "L,E"
        PUNCHED "L,61"
        PUNCHED "L,0"
        PUNCHED "P,1,56,SOURCE,RPTNUM"
        PUNCHED "P,1,56,TITLE"
        PUNCHED "P,1,56,IMPR01"
        PUNCHED "P,1,56,AUTHOR/"
        PUNCHED "P,1,56,ACCESS"
        PUNCHED "G,1,17,3,TERMS1"
        PUNCHED "G,1,17,3,TERMS3"
        PUNCHED "P,53,7,COUNT"
        WORD    0

* Exhibit A-4: report numbers in order, each with its accession number.
NUMBERINDEX BSS 0
        PUNCHED "F,4,30,53,0,1"
        PUNCHED "T,1,1,GENERAL DYNAMICS CONVAIR DIVISION"
        PUNCHED "T,1,38,REPORT NUMBER TO NASA ACCESSION NUMBER INDEX"
        PUNCHED "T,1,87,$D"
        PUNCHED "T,1,109,PAGE $P"
        PUNCHED "T,2,38,$H"
        PUNCHED "T,2,1,NUMBER- $N"
        PUNCHED "C,1,REPORT NUMBER"
        PUNCHED "C,21,ACCESSION"
        PUNCHED "L,A"
        PUNCHED "L,30"
        PUNCHED "L,20"
        PUNCHED "L,0"
        PUNCHED "S,RPTNUM"
        PUNCHED "P,1,18,RPTNUM"
        PUNCHED "B,21,9,ACCESS"
        WORD    0

* Exhibit A-5: report numbers, accession number, title and imprint, and authors, side by side.
REPORTLIST BSS 0
        PUNCHED "F,1,120,58,1,3"
        PUNCHED "T,1,1,GENERAL DYNAMICS CONVAIR DIVISION"
        PUNCHED "T,1,41,NASA LINEAR TAPE SEARCH"
        PUNCHED "T,1,64,- $H"
        PUNCHED "T,1,109,PAGE $P"
        PUNCHED "T,2,1,NUMBER- $N"
        PUNCHED "T,2,41,$D"
        PUNCHED "C,1,REPORT"
        PUNCHED "C,24,ACCESSION"
        PUNCHED "C,35,TITLE OR IMPRINT"
        PUNCHED "C,99,AUTHOR"
        PUNCHED "L,A"
        PUNCHED "L,0"
        PUNCHED "L,23"
        PUNCHED "L,34"
        PUNCHED "L,98"
        PUNCHED "L,120"
        PUNCHED "P,1,22,RPTNUM/"
        PUNCHED "B,24,9,ACCESS"
        PUNCHED "B,35,62,TITLE/,IMPR01"
        PUNCHED "B,99,21,AUTHOR/"
        WORD    0
